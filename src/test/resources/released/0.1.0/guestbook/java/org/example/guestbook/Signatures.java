package org.example.guestbook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Paging;
import org.commonplace.web.entry.EntryKind;

@Guestbook
@ApplicationScoped
@Transactional
public class Signatures implements EntryKind {
    public record Message(long id, String author, String text, String place) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    public void sign(User guest, String text, String place) {
        Problems problems = new Problems().check(!text.isBlank(), "text", "Write a message");
        problems.checkLength(text, 200, "text", "A message")
                .checkLength(place, 80, "place", "A place")
                .refuseIfAny();
        Signature signature = new Signature();
        signature.id = entries.publish(guest, name(), "Guestbook", text).id();
        signature.place = place;
        em.persist(signature);
    }

    public List<Message> newest(Viewer viewer) {
        return entries.list(viewer, EntryFilter.PUBLISHED.ofKind(name()), Paging.first(20)).items().stream()
                .map(e -> new Message(e.id(), e.author().name(), e.summary(), em.find(Signature.class, e.id()).place))
                .toList();
    }

    @Override
    public String name() {
        return "signature";
    }
}
