package org.twinpath.model.duty;

import java.util.List;

/**
 * A failure, and the sites that must stay joined through it. A site that is lost in the failure, or
 * is not chosen, is promised nothing.
 *
 * @param waivers candidate sites of safe sources that lie at a dig; choosing one lifts the duty
 */
public record Duty(Hazard hazard, Groups groups, List<Integer> waivers) {}
