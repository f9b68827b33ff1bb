#pragma once

#include "schedule/advice.h"
#include "schedule/plan.h"
#include "schedule/warnings.h"
#include "text/place_words.h"

#include <QStringList>

namespace homeward {

ByTerminal<QString> namesOf(const Line& line);

QString warningText(const Warning& warning, const Line& line);

/// A line for each, but one for all the trips that need a break, which on a long line is every trip.
QStringList warningsText(const std::vector<Warning>& warnings, const Line& line);

/// "Run trip 110 (20:30) earlier by 30 min".
QString moveText(const Suggestion& suggestion, const Line& line);

/// "longest 26 h 55, total 312 h 55".
QString figuresText(Figures figures);

/// Plain text about a solution, the same in the window, on the command line and in exports. Clock times are
/// on their own terminal's clock.
class PlanWords {
public:
    /// The solution must outlive this.
    explicit PlanWords(const Solution& solution) : solution_(solution), names_(namesOf(solution.line)) {}

    const QString& terminal(Terminal which) const { return names_[which]; }
    QString depot(Terminal which) const { return depotText(names_[which]); }
    QString direction(Terminal from) const { return directionText(names_, from); }

    /// "#3", for a round trip of the plan. A letter and a number is a crew's name.
    static QString label(int roundTrip);

    QString tripName(Terminal from, int departure) const;

    /// "110 (20:30)", or "110 (Mon 20:30)" in a weekly line.
    QString departure(Terminal from, int index) const;
    QString departureTime(Terminal from, int index) const;

    /// "03:55 +1", counting days from the round trip's start, or "Tue 03:55".
    QString clock(Minutes time, Terminal at, const Leg& out) const;

    /// "Sleeps over; rides back as a passenger", or empty.
    QString notes(const RoundTrip& trip) const;

    /// A line for each part of the time away, then the sum or what forbids it.
    QStringList arithmetic(const RoundTrip& trip) const;

    /// "the layover of 2 h 10 is over the limit of 1 h 00".
    QString obstacles(const RoundTrip& trip) const;

    /// The terminals and the figures, as the title of a chart.
    QString headline() const;

    /// "a day, 12 round trips".
    QString periodSummary() const;

    /// "Why not under 27 h 25?"
    QString proofTitle() const;

    /// Sentences. Lists stop after `mostNamed` departures.
    QStringList proof(int mostNamed) const;

private:
    QString routeOf(const Trip& trip) const;

    Minutes local(Minutes time, Terminal at) const { return time + clockOffset(at, solution_.line.bAhead); }
    QString list(Terminal from, std::vector<int> departures, int mostNamed) const;
    QString shortage(const Proof& proof) const;
    QString nearMiss(const Proof& proof, const RoundTrip& trip) const;

    const Solution& solution_;
    ByTerminal<QString> names_;
};

} // namespace homeward
