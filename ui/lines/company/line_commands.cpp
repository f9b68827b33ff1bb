#include "ui/lines/company/line_commands.h"

#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/import_edits.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace homeward::ui {
namespace {

class EndsDialog : public QDialog {
public:
    EndsDialog(QWidget* parent, Project project, const BothWays<QString>& names)
        : QDialog(parent), project_(std::move(project)) {
        setWindowTitle(Text::tr("Add a line"));
        setMinimumWidth(fontMetrics().averageCharWidth() * 66);
        if (!project_.isEmpty() || placeNames(project_) != placeNames({})) {
            places_ = namesInUse(project_);
        }
        auto* form = new QFormLayout(this);
        for (const LineWay end : bothWays) {
            QComboBox* box = boxes_[end] = narrowCombo(end == LineWay::Out ? "from" : "to");
            box->setEditable(true);
            box->setInsertPolicy(QComboBox::NoInsert);
            box->setCompleter(nullptr);
            box->addItems(places_);
            box->setEditText(names[end]);
            box->setAccessibleName(end == LineWay::Out ? Text::tr("From") : Text::tr("To"));
            depots_[end] = new QCheckBox(Text::tr("It has a depot"));
            depots_[end]->setObjectName(box->objectName() + "Depot");
            QBoxLayout* row = rowOf({box, depots_[end]});
            row->setStretchFactor(box, 1);
            form->addRow(box->accessibleName(), row);
            connect(box, &QComboBox::editTextChanged, this, &EndsDialog::check);
        }
        note_->setMinimumHeight(3 * fontMetrics().height());
        form->addRow(note_);
        form->addRow(buttons_);
        check();
    }

    /// A place that the project has keeps its spelling.
    BothWays<QString> names() const {
        const auto nameAt = [this](LineWay end) {
            const QString typed = boxes_[end]->currentText().simplified();
            return placeAmong(places_, typed).value_or(typed);
        };
        return {nameAt(LineWay::Out), nameAt(LineWay::Back)};
    }

    bool isDepot(LineWay end) const { return depots_[end]->isChecked(); }

private:
    void check() {
        const BothWays<QString> ends = names();
        for (const LineWay end : bothWays) {
            const bool hasOne = places_.contains(ends[end]) && openDepotNames(project_).contains(ends[end]);
            if (hasOne || !depots_[end]->isEnabled()) {
                depots_[end]->setChecked(hasOne);
            }
            depots_[end]->setEnabled(!hasOne);
        }
        const bool exists = std::ranges::any_of(project_.lines, [&](const ProjectLine& line) {
            const BothWays<QString> own = originsOf(project_, line.id);
            return (own == ends || own == BothWays<QString>{ends.back, ends.out}) && !line.isEmpty();
        });
        note_->setText(exists
                           ? Text::tr("The project has this line. Imported trips are added to its own.")
                           : Text::tr("Choose a place, or type a new one. A loop has the same place twice. "
                                      "All lines share the crews of the depots."));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!ends.out.isEmpty() && !ends.back.isEmpty());
    }

    Project project_;
    QStringList places_;
    BothWays<QComboBox*> boxes_;
    BothWays<QCheckBox*> depots_;
    QLabel* note_ = paragraph({}, Tone::Muted);
    QDialogButtonBox* buttons_ = okCancel(this, Text::tr("Add"));
};

} // namespace

bool tryEdit(QWidget* parent, Document& document, const QString& name,
             const std::function<void(Project&)>& change) {
    try {
        document.edit(name, change);
        return true;
    } catch (const Refusal& refusal) {
        showProblems(parent, Text::tr("Nothing was changed."), refusal.problems());
        return false;
    }
}

bool addLine(QWidget* parent, Document& document, Imported imported) {
    EndsDialog dialog(parent, document.project(), imported.line().origins);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    imported.renameEnds(dialog.names());
    for (const LineWay end : bothWays) {
        if (dialog.isDepot(end)) {
            imported.depots << imported.line().origins[end];
        }
    }
    return tryEdit(parent, document, Text::tr("add a line"),
                   [&](Project& project) { takeImport(project, imported); });
}

void removeShownLine(QWidget* parent, Document& document) {
    tryEdit(parent, document,
            Text::tr("remove the line %1").arg(lineTitle(document.project(), document.line())),
            [](Project& project) { removeLine(project, project.shown); });
}

} // namespace homeward::ui
