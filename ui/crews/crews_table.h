#pragma once

#include "import/tables/crew_list.h"
#include "ui/common/typed_table.h"
#include "ui/crews/crews_model.h"

namespace homeward::ui {

struct TableImport;

/// The staff, to type and paste into.
class CrewsTable : public TypedTable {
public:
    explicit CrewsTable(Desk& desk);

    CrewsModel& crews() const { return *model_; }

    void paste();
    void import();

protected:
    int lastField() const override;

    /// Only on the way to a new crew. Elsewhere the next date would be typed over a name.
    bool returnsFromTabs(int row) const override { return row == model_->crewCount(); }

    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    void merge(const std::function<bool(const TableImport&)>& import);
    void pasteCells(const QList<QStringList>& block);
    void clearOrDelete();
    std::set<int> selectedRows() const;

    Desk& desk_;
    CrewsModel* model_;
};

} // namespace homeward::ui
