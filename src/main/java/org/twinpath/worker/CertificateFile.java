package org.twinpath.worker;

import org.twinpath.solver.Certificate;

/**
 * A certificate that a solver process has written. Whoever takes it deletes the file, which
 * otherwise goes when the process does.
 *
 * @param path of the gzipped file
 */
public record CertificateFile(String path, Certificate.Summary summary) {}
