package org.twinpath.bench;

import org.twinpath.model.Instance;

/** An instance to be measured, under its file's name and with what is known about it. */
record Sample(String name, Instance instance, Reference reference) {}
