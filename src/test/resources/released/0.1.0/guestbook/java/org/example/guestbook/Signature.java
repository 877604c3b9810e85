package org.example.guestbook;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Signature {
    @Id
    long id;

    String place;
}
