package org.transitplan.ide.names;

import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.ide.answer.Sort;

/**
 * What a name stands for.
 *
 * @param owner the block that declares a place, line, vehicle or pupil; else the thing itself
 */
public record Target(Sort sort, Declaration owner, String name) {}
