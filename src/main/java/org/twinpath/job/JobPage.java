package org.twinpath.job;

import java.util.List;

/**
 * One page of jobs, newest first.
 *
 * @param page counted from 0
 * @param total the jobs on all pages
 */
public record JobPage(List<Job> jobs, int page, int size, long total) {}
