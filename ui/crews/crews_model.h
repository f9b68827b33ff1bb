#pragma once

#include "import/tables/crew_fields.h"
#include "ui/document/desk.h"

#include <QAbstractTableModel>

namespace homeward::ui {

/// Changes the list of crews as one step to undo. A crew that stays in its row under a new name keeps its
/// work.
void editCrews(Desk& desk, const QString& name, const std::vector<roster::Crew>& crews);

/// The listed crews, and a last row that takes a new one. What cannot be read stays in its cell, marked.
class CrewsModel : public QAbstractTableModel {
public:
    CrewsModel(Desk& desk, QObject* parent);

    int crewCount() const { return static_cast<int>(crews_.size()); }

    /// For a new crew that names none.
    DepotId usualDepot() const { return usualDepot_; }
    void setUsualDepot(DepotId depot) { usualDepot_ = depot; }

    struct Entry {
        int row;
        CrewField field;
        QString text;
    };

    /// As one step to undo. Rows past the last are added, in order. False if some could not be, since the one
    /// before them is no crew yet.
    bool enter(const QString& name, const std::vector<Entry>& entries);
    void remove(const std::set<int>& rows);

    /// Empty, or what is wrong with the first marked cell.
    QString firstError() const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : crewFieldCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// Text that the project does not hold.
    struct Draft {
        QString text;
        QString error = {};
    };
    using Drafts = std::map<CrewField, Draft>;

    void followDocument();
    void settle(std::vector<roster::Crew>& crews, int row);

    Desk& desk_;
    Workplaces workplaces_;
    std::vector<roster::Crew> crews_;
    int rows_ = 1;
    std::map<int, Drafts> drafts_; ///< By row.
    DepotId usualDepot_{};
    bool isEntering_ = false;
};

} // namespace homeward::ui
