package org.commonplace.blueprints.timeline;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.commonplace.core.kind.MarkdownBody;

@Entity
@Table(name = "notes")
public class NoteBody extends MarkdownBody {}
