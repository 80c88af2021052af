/** Finds the whole feeders or rings of least reduced cost, which are the columns of a strong relaxation. */
package org.windlass.engine.mip.tours;
