package org.twinpath.worker;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;

/**
 * One solve, in the form in which it is stored and sent to a solver process.
 *
 * @param instance as {@link InstanceCodec} writes it
 * @param options as {@link org.twinpath.solver.SolveOptions#toTexts()} gives them
 */
public record SolveTask(byte[] instance, Map<String, String> options, @Nullable Network start) {}
