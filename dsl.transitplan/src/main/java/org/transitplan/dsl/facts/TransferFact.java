package org.transitplan.dsl.facts;

import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;

/**
 * Passengers who change lines. Its places exist and are spelt as declared; a plan must still look
 * its lines up in the block that it uses.
 *
 * @param walkTo where the second line is boarded, if not at {@code stop}
 * @param walkMinutes the network's walk to there, else 0
 */
public record TransferFact(
    Named from,
    @Nullable Named fromTowards,
    Named to,
    @Nullable Named toTowards,
    Named stop,
    @Nullable Named walkTo,
    double walkMinutes,
    double passengers,
    Origin origin) {}
