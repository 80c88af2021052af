package org.windlass.core.route;

import java.util.List;

/** A barrier that belongs to the site, whatever cables are laid. */
interface Obstruction extends Barrier {

    /** What a route with these ends comes to lie against when it is pulled taut round this. */
    List<Circle> circles(Ends ends);
}
