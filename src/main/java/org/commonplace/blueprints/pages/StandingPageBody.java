package org.commonplace.blueprints.pages;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.commonplace.core.kind.MarkdownBody;

@Entity
@Table(name = "standing_pages")
public class StandingPageBody extends MarkdownBody {}
