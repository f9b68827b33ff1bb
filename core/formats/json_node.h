#pragma once

#include "text/keys.h"
#include "text/problem.h"

#include <QDate>
#include <QJsonArray>
#include <QJsonValue>

#include <vector>

namespace homeward {

template <typename Items, typename ToJson>
QJsonArray jsonList(const Items& items, ToJson toJson) {
    QJsonArray list;
    for (const auto& item : items) {
        list << toJson(item);
    }
    return list;
}

/// A value in a project file that knows where it stands, so that a wrong one is refused by name.
class JsonNode {
public:
    /// No id or count is larger.
    static constexpr int largest = 1'000'000'000;

    JsonNode(QJsonValue value, QString file, QString path = {})
        : value_(std::move(value)), file_(std::move(file)), path_(std::move(path)) {}

    /// Absent or null.
    bool isMissing() const { return value_.isUndefined() || value_.isNull(); }

    // Each of these throws Refusal at a value of another kind.
    JsonNode operator[](const QString& key) const;
    std::vector<JsonNode> items() const; ///< A missing list is an empty one.
    QString text() const;
    QString textOrEmpty() const { return isMissing() ? QString() : text(); }
    bool flag() const; ///< A missing one is false.
    int integer(int least, int most) const;
    QDate date() const;

    template <typename Values, typename KeyOf>
    auto oneOf(const Values& values, KeyOf keyOf) const {
        const auto found = byKey(values, keyOf, text());
        if (!found) {
            refuse();
        }
        return *found;
    }

    [[noreturn]] void refuse() const;
    [[noreturn]] void refuse(const QString& why) const;

private:
    QJsonValue value_;
    QString file_;
    QString path_;
};

} // namespace homeward
