#pragma once

#include "roster/roster.h"

#include <memory>

namespace homeward::roster {

/// A company's rosters in order of date, of which no two share a day. Copies share every roster until it is
/// changed, so a copy costs next to nothing however many years it holds.
///
/// Where a function takes a roster and a timeline of `others`, the timeline's days inside that roster's dates
/// are passed over. So it may hold the roster itself, or those that it replaces.
class Timeline {
    using Shared = std::vector<std::shared_ptr<const Roster>>;

public:
    class Iterator {
    public:
        using value_type = Roster;
        using difference_type = std::ptrdiff_t;

        Iterator() = default;
        explicit Iterator(Shared::const_iterator at) : at_(at) {}

        const Roster& operator*() const { return **at_; }
        const Roster* operator->() const { return at_->get(); }
        Iterator& operator++() {
            ++at_;
            return *this;
        }
        Iterator operator++(int) { return Iterator(at_++); }
        bool operator==(const Iterator&) const = default;

    private:
        Shared::const_iterator at_;
    };

    Timeline() = default;
    explicit Timeline(Roster only) { insert(std::move(only)); }

    int size() const { return static_cast<int>(rosters_.size()); }
    bool empty() const { return rosters_.empty(); }
    const Roster& operator[](int index) const { return *rosters_.at(index); }
    const Roster& front() const { return (*this)[0]; }
    const Roster& back() const { return (*this)[size() - 1]; }
    Iterator begin() const { return Iterator(rosters_.begin()); }
    Iterator end() const { return Iterator(rosters_.end()); }

    /// Of the first roster that is not over by a date, or else size().
    int indexFrom(Date date) const;
    std::optional<int> indexOn(Date date) const;
    bool covers(Date date) const { return indexOn(date).has_value(); }

    /// Where it holds this very object, which is then known to be unchanged without a comparison.
    std::optional<int> indexOf(const Roster& shared) const;

    // These only keep the list. storing.h has the changes that also mind the seams and the crews to tell.

    /// No other may have any of its days. Gives its index.
    int insert(Roster roster);
    void insertShared(const Timeline& other, int index);
    void erase(int index) { rosters_.erase(rosters_.begin() + index); }
    void clear() { rosters_.clear(); }

    /// `edit` changes a copy, and must leave its dates alone.
    template <typename Edit>
    void change(int index, Edit edit) {
        Roster changed = (*this)[index];
        edit(changed);
        if (changed != (*this)[index]) {
            rosters_[index] = std::make_shared<const Roster>(std::move(changed));
        }
    }

    /// Those that are not over by a date.
    template <typename Edit>
    void changeFrom(Date first, Edit edit) {
        for (int index = indexFrom(first); index < size(); ++index) {
            change(index, edit);
        }
    }

    template <typename Edit>
    void changeEach(Edit edit) {
        changeFrom(Date::min(), edit);
    }

    bool operator==(const Timeline& other) const;

private:
    Shared rosters_;
};

} // namespace homeward::roster
