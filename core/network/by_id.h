#pragma once

#include <initializer_list>
#include <utility>
#include <vector>

namespace homeward {

/// A list that takes only its own kind of id as an index, so that a place is never taken for a depot or a
/// crew. `Id` is an enum that counts from 0.
template <typename Id, typename T>
class ById {
public:
    ById() = default;
    ById(std::initializer_list<T> items) : items_(items) {}
    explicit ById(std::vector<T> items) : items_(std::move(items)) {}

    /// A default `T` for each id of `other`.
    template <typename U>
    static ById like(const ById<Id, U>& other) {
        return ById(std::vector<T>(other.size()));
    }

    decltype(auto) operator[](Id id) { return items_[static_cast<int>(id)]; }
    decltype(auto) operator[](Id id) const { return items_[static_cast<int>(id)]; }

    Id add(T item) {
        items_.push_back(std::move(item));
        return static_cast<Id>(size() - 1);
    }

    int size() const { return static_cast<int>(items_.size()); }
    bool empty() const { return items_.empty(); }
    bool has(Id id) const { return static_cast<int>(id) >= 0 && static_cast<int>(id) < size(); }

    std::vector<Id> ids() const {
        std::vector<Id> all(items_.size());
        for (int index = 0; Id & id : all) {
            id = static_cast<Id>(index++);
        }
        return all;
    }

    auto begin() { return items_.begin(); }
    auto end() { return items_.end(); }
    auto begin() const { return items_.begin(); }
    auto end() const { return items_.end(); }

    bool operator==(const ById&) const = default;

private:
    std::vector<T> items_;
};

} // namespace homeward
