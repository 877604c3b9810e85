package org.commonplace.blueprints.pages;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The place of a page in the menu. It has the id of the page's entry. */
@Entity
@Table(name = "menu_pages")
public class MenuPage {
    @Id
    private long id;

    private long place;

    protected MenuPage() {}

    MenuPage(long id, long place) {
        this.id = id;
        this.place = place;
    }

    long id() {
        return id;
    }

    long place() {
        return place;
    }

    void setPlace(long place) {
        this.place = place;
    }
}
