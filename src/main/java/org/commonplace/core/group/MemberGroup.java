package org.commonplace.core.group;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A named set of members. It is not called Group, because that is a keyword in queries. */
@Entity
@Table(name = "member_groups")
public class MemberGroup {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;

    @Column(nullable = false)
    private Instant createdAt;

    protected MemberGroup() {}

    MemberGroup(String name, Instant now) {
        this.name = name;
        this.createdAt = now;
    }

    void rename(String newName) {
        name = newName;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }
}
