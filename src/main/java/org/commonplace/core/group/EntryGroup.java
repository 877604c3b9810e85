package org.commonplace.core.group;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Addresses an entry to a group. */
@Entity
@Table(name = "entry_groups")
public class EntryGroup {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long entryId;

    @Column(nullable = false)
    private long groupId;

    protected EntryGroup() {}

    EntryGroup(long entryId, long groupId) {
        this.entryId = entryId;
        this.groupId = groupId;
    }
}
