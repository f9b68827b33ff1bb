#pragma once

#include "formats/json_node.h"
#include "project/file/shape.h"
#include "roster/roster.h"

#include <QHash>
#include <QJsonObject>

#include <unordered_map>

// What repeats in a project's rosters, stored once under the key `parts`: each different leg, each different
// round trip as a list of those, and each different record of a crew or a duty. A roster refers to them by
// number. docs/project-file.md has an example.

namespace homeward {

class Packer {
public:
    /// A list for each date in UTC.
    QJsonArray pack(std::span<const roster::RosteredRoundTrip> roundTrips);

    /// `crew` is as crewJson() gives it.
    int numberOf(const QJsonObject& crew) { return crews_.numberOf(crew); }

    /// All that the numbers so far refer to.
    QJsonObject parts() const;

private:
    struct Records {
        QHash<QByteArray, int> numbers;
        QJsonArray all;

        int numberOf(const QJsonObject& record);
    };

    int numberOf(const DatedLeg& leg);
    int numberOf(const DatedRoundTrip& roundTrip);

    std::vector<DatedLeg> legs_; ///< Each departs at the zero of time.
    std::unordered_multimap<TripId, int> legsByTrip_;
    QHash<QByteArray, int> patternNumbers_;
    QJsonArray patterns_;
    Records crews_;
    Records duties_;
};

/// Throws Refusal at damage.
class Unpacker {
public:
    Unpacker(const JsonNode& parts, const FileShape& shape);

    /// `roster` has its dates and its crews.
    std::vector<roster::RosteredRoundTrip> unpack(const JsonNode& list, const roster::Roster& roster);
    const roster::Crew& crew(const JsonNode& number) const;

private:
    void unpackMarks(const JsonNode& day, Date date, std::span<roster::RosteredRoundTrip> work) const;

    std::vector<DatedRoundTrip> patterns_; ///< Each departs at the zero of time.
    std::vector<roster::Crew> crews_;
    std::vector<DutyLabel> duties_;
    std::ptrdiff_t legsUnpacked_ = 0;
};

} // namespace homeward
