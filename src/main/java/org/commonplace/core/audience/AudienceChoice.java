package org.commonplace.core.audience;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupIds;

/** An audience that a member chose. A new choice is a new row, so that two requests never compete to create the same one. */
@Entity
@Table(name = "audience_choices")
public class AudienceChoice {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long userId;

    @Enumerated(EnumType.STRING)
    private Visibility visibility;

    private String groupLine;

    protected AudienceChoice() {}

    AudienceChoice(User member, Audience audience) {
        this.userId = member.id();
        this.visibility = audience.visibility();
        this.groupLine = GroupIds.format(audience.groupIds());
    }

    Audience audience() {
        return new Audience(visibility, GroupIds.parse(groupLine), false);
    }
}
