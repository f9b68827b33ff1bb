#include "ui/lines/company/line_commands.h"

#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/import_edits.h"
#include "project/line_view.h"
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
    EndsDialog(QWidget* parent, Project project, const ByTerminal<QString>& names)
        : QDialog(parent), project_(std::move(project)) {
        setWindowTitle(Text::tr("Add a line"));
        setMinimumWidth(fontMetrics().averageCharWidth() * 66);
        if (!project_.isEmpty() || placeNames(project_) != placeNames({})) {
            places_ = namesInUse(project_);
        }
        auto* form = new QFormLayout(this);
        for (const Terminal end : terminals) {
            QComboBox* box = boxes_[end] = narrowCombo(end == Terminal::A ? "from" : "to");
            box->setEditable(true);
            box->setInsertPolicy(QComboBox::NoInsert);
            box->setCompleter(nullptr);
            box->addItems(places_);
            box->setEditText(names[end]);
            box->setAccessibleName(end == Terminal::A ? Text::tr("From") : Text::tr("To"));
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
    ByTerminal<QString> names() const {
        const auto nameAt = [this](Terminal end) {
            const QString typed = boxes_[end]->currentText().simplified();
            return placeAmong(places_, typed).value_or(typed);
        };
        return {nameAt(Terminal::A), nameAt(Terminal::B)};
    }

    bool isDepot(Terminal end) const { return depots_[end]->isChecked(); }

private:
    void check() {
        const ByTerminal<QString> ends = names();
        for (const Terminal end : terminals) {
            const bool hasOne = places_.contains(ends[end]) && openDepotNames(project_).contains(ends[end]);
            if (hasOne || !depots_[end]->isEnabled()) {
                depots_[end]->setChecked(hasOne);
            }
            depots_[end]->setEnabled(!hasOne);
        }
        const bool exists = std::ranges::any_of(project_.lines, [&](const ProjectLine& line) {
            const ByTerminal<QString> own = terminalNames(project_, line.id);
            return (own == ends || own == ByTerminal<QString>{ends.b, ends.a}) && !line.isEmpty();
        });
        note_->setText(exists
                           ? Text::tr("The project has this line. Imported trips are added to its own.")
                           : Text::tr("Choose a place, or type a new one. A loop has the same place twice. "
                                      "All lines share the crews of the depots."));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!ends.a.isEmpty() && !ends.b.isEmpty());
    }

    Project project_;
    QStringList places_;
    ByTerminal<QComboBox*> boxes_;
    ByTerminal<QCheckBox*> depots_;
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

bool addLine(QWidget* parent, Document& document, Imported line) {
    EndsDialog dialog(parent, document.project(), line.names);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    line.names = dialog.names();
    ImportedCompany company{{line}, {}, {}, line.zones.a, line.feed};
    for (const Terminal end : terminals) {
        company.places.push_back(
            {line.names[end], {}, line.feed ? line.feed->stops[end] : QStringList(), line.zones[end]});
        if (dialog.isDepot(end)) {
            company.depots << line.names[end];
        }
    }
    return tryEdit(parent, document, Text::tr("add a line"),
                   [&](Project& project) { addLines(project, company); });
}

void removeShownLine(QWidget* parent, Document& document) {
    tryEdit(parent, document,
            Text::tr("remove the line %1").arg(lineTitle(document.project(), document.line())),
            [](Project& project) { removeLine(project, project.shown); });
}

} // namespace homeward::ui
