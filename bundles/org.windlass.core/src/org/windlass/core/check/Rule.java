package org.windlass.core.check;

/** A family of rules that a network must obey. */
interface Rule {

    /** Reports each breach. The network may break any other rule too. */
    void check(Wiring wiring, Pricing pricing, Violations violations);
}
