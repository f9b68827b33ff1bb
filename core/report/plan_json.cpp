#include "report/plan_json.h"

#include "report/plan_tables.h"
#include "text/keys.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <numeric>

namespace homeward {
namespace {

using namespace Qt::StringLiterals;

qint64 number(Minutes time) {
    return time.count();
}

QJsonArray departuresJson(const Solution& solution, Terminal from, const std::vector<int>& indices) {
    QJsonArray list;
    for (const int index : indices) {
        const auto& run = solution.departures().at(from, index);
        // Thousands of these are made, and Latin-1 keys in their sorted order are the quickest to insert.
        QJsonObject json;
        json.insert("arrives"_L1, number(run.departs + run.duration));
        json.insert("departs"_L1, number(run.departs));
        json.insert("trip"_L1, QString::fromStdString(solution.tripOf(from, index).name));
        list << json;
    }
    return list;
}

QByteArray nameJson(const std::string& name) {
    if (std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
        return '"' + QByteArray::fromStdString(name) + '"';
    }
    return QJsonDocument(QJsonArray{QString::fromStdString(name)})
        .toJson(QJsonDocument::Compact)
        .sliced(1)
        .chopped(1);
}

/// As text, since building thousands of QJsonObjects takes half as long as solving.
void appendRoundTrip(QByteArray& text, const Solution& solution, const RoundTrip& trip) {
    const auto add = [&](const auto&... parts) { (text.append(parts), ...); };
    const auto minutes = [](Minutes time) { return QByteArray::number(number(time)); };
    const auto flag = [](bool holds) { return holds ? "true" : "false"; };
    const auto addLeg = [&](const char* key, const Leg& leg) {
        add(key, R"({"trip": )", nameJson(solution.tripOf(leg.from, leg.departure).name), R"(, "departs": )",
            minutes(leg.departs), R"(, "arrives": )", minutes(leg.arrives), R"(, "passenger": )",
            flag(leg.passenger), '}');
    };
    const Legs legs = legsOf(trip, solution.departures());
    add(R"({"depot": ")", depotKey(trip.depot).toLatin1(), R"(", "away": )", minutes(trip.away),
        R"(, "layover": )", minutes(trip.layover), R"(, "sleeps_over": )", flag(trip.sleepsOver),
        R"(, "pinned": )", flag(solution.betas.isPinned(trip)));
    addLeg(R"(, "out": )", legs.out);
    addLeg(R"(, "back": )", legs.back);
    add('}');
}

} // namespace

QJsonObject figuresJson(Figures figures) {
    return {{"longest_away", number(figures.longest)}, {"total_away", number(figures.total)}};
}

QJsonObject statusJson(const Solution& solution) {
    QJsonObject json;
    if (solution.plan) {
        json = figuresJson(solution.plan->figures);
        json["objective"] = objectiveKey(solution.objective);
    }
    json["status"] = solution.plan ? "optimal" : "infeasible";
    json["period"] = number(solution.departures().period());
    if (const auto& proof = solution.proof) {
        json["proof"] =
            QJsonObject{{"direction", directionKey(proof->from)},
                        {"departures", departuresJson(solution, proof->from, proof->departures)},
                        {"partners", departuresJson(solution, other(proof->from), proof->partners)}};
    }
    return json;
}

QByteArray solutionJsonText(const Solution& solution, const QJsonObject& head) {
    QByteArray text = QJsonDocument(head).toJson();
    if (solution.plan) {
        text.truncate(text.lastIndexOf("\n}"));
        text += ",\n    \"round_trips\": [";
        for (const RoundTrip& trip : solution.plan->roundTrips) {
            text += text.endsWith('[') ? "\n        " : ",\n        ";
            appendRoundTrip(text, solution, trip);
        }
        text += "\n    ]\n}\n";
    }
    return text;
}

QJsonObject solutionJson(const Solution& solution) {
    return QJsonDocument::fromJson(solutionJsonText(solution, statusJson(solution))).object();
}

QJsonObject suggestionJson(const Suggestion& suggestion, const Line& line) {
    const Trip& trip = line.trips[suggestion.from][suggestion.tripIndex];
    QJsonObject json = figuresJson(suggestion.figures);
    json["direction"] = directionKey(suggestion.from);
    json["trip"] = QString::fromStdString(trip.name);
    json["shift"] = number(suggestion.shift);
    return json;
}

void writeMatricesJson(const Solution& solution, QIODevice& device) {
    const Departures& departures = solution.departures();
    device.write("{\n\"period\": " + QByteArray::number(number(departures.period())));
    for (const Terminal from : terminals) {
        std::vector<int> all(departures.count(from));
        std::iota(all.begin(), all.end(), 0);
        device.write((from == Terminal::A ? ",\n\"rows\": " : ",\n\"columns\": ") +
                     QJsonDocument(departuresJson(solution, from, all)).toJson(QJsonDocument::Compact));
    }
    for (const WhichMatrix which : allMatrices) {
        device.write(",\n\"beta_" + (which ? depotKey(*which).toLower().toLatin1() : "0") + "\": [");
        for (int row = 0; row < departures.count(Terminal::A); ++row) {
            QByteArray line = row == 0 ? "\n  [" : ",\n  [";
            for (int column = 0; column < departures.count(Terminal::B); ++column) {
                const RoundTrip trip = matrixCell(solution.betas, which, {row, column});
                line += column == 0 ? "" : ", ";
                line += trip.isAllowed() ? QByteArray::number(number(trip.away)) : "null";
            }
            device.write(line + ']');
        }
        device.write("\n]");
    }
    device.write("\n}\n");
}

QJsonArray columnsJson(const assignment::Matching& matching) {
    QJsonArray columns;
    for (int row = 0; row < matching.rows(); ++row) {
        const int column = matching.columnOf(row);
        columns << (column == assignment::unmatched ? QJsonValue() : QJsonValue(column + 1));
    }
    return columns;
}

QJsonArray countedFromOne(const std::vector<int>& indices) {
    QJsonArray list;
    for (const int index : indices) {
        list << index + 1;
    }
    return list;
}

QJsonArray stepsJson(const assignment::SearchTrace& trace) {
    QJsonArray steps;
    for (const assignment::Probe& probe : trace.probes) {
        QJsonObject step{{"lower", probe.lower},
                         {"upper", probe.upper},
                         {"threshold", probe.threshold},
                         {"matched", probe.matched},
                         {"columns", columnsJson(probe.matching)}};
        if (!probe.matched) {
            step["s"] = countedFromOne(probe.hallSet.members);
            step["t"] = countedFromOne(probe.hallSet.neighbours);
        }
        steps << step;
    }
    return steps;
}

} // namespace homeward
