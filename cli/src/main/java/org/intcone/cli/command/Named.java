package org.intcone.cli.command;

/** A problem with the name that its answer carries. */
record Named<P>(String name, P problem) {}
