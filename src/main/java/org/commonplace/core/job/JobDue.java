package org.commonplace.core.job;

/** An event that wakes this node's worker after the transaction commits. If it is lost, the job only waits for the next poll. */
record JobDue() {}
