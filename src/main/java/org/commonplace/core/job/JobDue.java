package org.commonplace.core.job;

/** Wakes this node's worker once the transaction has committed. Losing it only delays a job until the next poll. */
record JobDue() {}
