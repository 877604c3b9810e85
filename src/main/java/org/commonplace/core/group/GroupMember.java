package org.commonplace.core.group;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.commonplace.core.account.User;

/** A member's place in a group. */
@Entity
@Table(name = "group_members")
public class GroupMember {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long groupId;

    @ManyToOne(optional = false)
    private User user;

    private boolean manager;

    protected GroupMember() {}

    GroupMember(long groupId, User user, boolean manager) {
        this.groupId = groupId;
        this.user = user;
        this.manager = manager;
    }

    long groupId() {
        return groupId;
    }

    void setManager(boolean isManager) {
        manager = isManager;
    }

    public User user() {
        return user;
    }

    public boolean isManager() {
        return manager;
    }
}
