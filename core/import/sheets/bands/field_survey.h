#pragma once

#include "import/sheets/bands/bands.h"

namespace homeward {

/// One of the tables that stand side by side in a band.
struct Side {
    std::size_t index = 0;
    std::size_t count = 1;
    int firstTime = 0; ///< Its first field of times.

    /// Its own among `fields`: one each if there are as many as tables, and otherwise the nearest.
    std::optional<int> pick(const std::vector<int>& fields) const;
};

/// The fields of a band that hold no times: what their headers say, and what is in them.
class FieldSurvey {
public:
    FieldSurvey(const Grid& inGrid, const Band& ofBand);

    std::vector<int> headed(Meaning role) const;
    const std::vector<int>& unheaded() const { return unheaded_; }

    /// The fields whose header names the route, the calls, the block or the duty, and whose cells bear it
    /// out.
    std::vector<int> ofDetail(Meaning detail) const;

    /// Whether the field holds calls, blocks or duties, and so neither days nor places.
    bool isOfWork(int field) const {
        return details_.contains(field) && details_.at(field) != Meaning::Route;
    }

    /// The fields that may say anything of a trip.
    std::vector<int> freeFields() const;

    /// The different values of a field, up to a number that tells enough.
    const QStringList& valuesOf(int field) const;

    /// Whether every trip has a value in it.
    bool isFull(int field) const;

    /// The records that have a time.
    const std::vector<int>& trips() const { return trips_; }
    Languages languages() const { return languages_; }
    QString header(int field) const { return headerOf(grid, band, field); }
    FilePlace headerPlace(int field) const;

    const Grid& grid;
    const Band& band;

private:
    void noteDetail(int field);

    std::vector<int> trips_;
    std::map<Meaning, std::vector<int>> byRole_;
    std::vector<int> unheaded_;
    std::map<int, Meaning> details_;
    Languages languages_;
    mutable std::map<int, QStringList> values_;
};

} // namespace homeward
