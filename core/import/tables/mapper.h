#pragma once

#include "formats/table.h"

#include <functional>

namespace homeward {

// Every plain table is read in two steps. The mapper finds the header and gives each column a role, which the
// user may correct. The table's own reader then looks only at the roles.
//
// The answers are `sheet`, `header` with the number of a row or 0 for none, and `roles` with a list such as
// "name=B,leave=C,none=D".

/// A sheet with its columns' roles.
struct MappedSheet {
    const Table* table = nullptr;
    int firstRow = 0; ///< Under the header, if it has one.
    bool hasHeader = false;
    QStringList headers = {}; ///< For each column, like the roles.
    QStringList roles = {};   ///< Empty where nothing is proposed, and "none" where the user wants no role.

    /// The first, or -1.
    int column(const QString& role) const { return static_cast<int>(roles.indexOf(role)); }
    std::vector<int> columns(const QString& role) const;
    bool has(const QString& role) const { return roles.contains(role); }
    QString text(int row, const QString& role) const {
        return table->at(row, column(role)).text.simplified();
    }

    /// The first texts under the header, which are enough to tell what a column holds.
    QStringList sample(int column) const;

    /// The names of the file and the sheet, and all that stands over the header.
    QStringList titles() const;
    int yearInTitles() const; ///< The nearest that is no part of a date, or 0.

    /// Its header in quotes, or else its letters.
    QString title(int column) const;
    FilePlace headerPlace(int column) const { return table->place(std::max(0, firstRow - 1), column); }
};

struct ColumnRole {
    QString key;
    QString title;
    bool repeats = false; ///< Several columns may have it.
};

/// A header gets the role if it has a word of each kind in `needs` and of none in `unless`.
struct HeaderRule {
    QString role;
    QStringList needs;
    QStringList unless = {};
};

struct TableKind {
    QString key;
    std::vector<ColumnRole> roles;
    std::vector<HeaderRule> rules; ///< The first that fits counts.

    /// Whether the roles that a row's words give make it the header.
    std::function<bool(const MappedSheet&)> isHeader;

    /// Proposes roles for the other columns, by their neighbours and by what they hold.
    std::function<void(MappedSheet&)> complete;

    /// Whether a sheet is such a table, and not one of notes beside it.
    std::function<bool(const MappedSheet&)> fits = [](const MappedSheet& sheet) { return sheet.hasHeader; };
};

/// The table must outlive the result. Throws Refusal at a bad answer.
MappedSheet mapSheet(const Table& table, const TableKind& kind, const Answers& answers = {});

/// The chosen sheets, or else the visible ones that fit, or else the first. `remarks` name the other sheets,
/// and what is hidden or struck out. Throws Refusal.
std::vector<MappedSheet> mapSheets(const Workbook& book, const TableKind& kind, const Answers& answers,
                                   Problems& remarks);

/// Advice to give some columns these roles.
Advice adviceOfRoles(const std::vector<std::pair<QString, int>>& roles);

/// A remark for each column that holds something and has no role.
Problems unusedColumns(const MappedSheet& sheet);

} // namespace homeward
