#include "ui/plan/rules_dialog.h"

#include "report/plan_words.h"
#include "text/keys.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace homeward::ui {
namespace {

class RulesDialog : public QDialog {
public:
    RulesDialog(QWidget* parent, const Project& project) : QDialog(parent) {
        setWindowTitle(Text::tr("Rules"));
        for (const Preset each : presets) {
            preset_->addItem(presetTitle(each));
        }
        preset_->setCurrentIndex(static_cast<int>(project.preset));
        depot_->addItems({Text::tr("Either"), depotText(project.names.a), depotText(project.names.b)});
        depot_->setMaximumWidth(220);

        grid_->setColumnStretch(2, 1);
        grid_->setHorizontalSpacing(12);
        addRow(Text::tr("Start from"), preset_, Text::tr("Choosing a preset sets every value below."));
        for (const RuleField& field : ruleFields()) {
            auto* editor = new QLineEdit;
            editor->setObjectName(field.key);
            editor->setPlaceholderText(field.mayBeNone() ? Text::tr("no limit") : QString());
            rows_.push_back(
                {&field, editor, addRow(Text::tr(field.title), editor, Text::tr(field.explanation))});
            connect(editor, &QLineEdit::textEdited, this, &RulesDialog::read);
        }
        addRow(Text::tr("Crews belong to"), depot_, Text::tr("Lets only one depot supply the crews."));
        setLayout(columnOf({widgetOf(grid_), paragraph(rulesDisclaimer(), Tone::Muted), buttons_}, 8));

        connect(preset_, &QComboBox::activated, this, [this] { write(presetRules(preset())); });
        connect(depot_, &QComboBox::activated, this, &RulesDialog::read);
        write(project.rules);
    }

    Preset preset() const { return presets.at(preset_->currentIndex()); }
    const Rules& rules() const { return rules_; }

private:
    struct Row {
        const RuleField* field;
        QLineEdit* editor;
        QLabel* note;
    };

    QLabel* addRow(const QString& title, QWidget* editor, const QString& explanation) {
        const int row = grid_->rowCount();
        QLabel* label = plainLabel(title);
        QLabel* note = plainLabel(explanation, Tone::Muted);
        label->setBuddy(editor);
        editor->setAccessibleDescription(explanation);
        grid_->addWidget(label, row, 0);
        grid_->addWidget(editor, row, 1);
        grid_->addWidget(note, row, 2);
        return note;
    }

    void write(const Rules& rules) {
        for (const Row& row : rows_) {
            const Limit value = row.field->get(rules);
            row.editor->setText(value ? hoursText(*value) : QString());
        }
        depot_->setCurrentIndex(
            static_cast<int>(std::ranges::find(depotRules, rules.depot) - depotRules.begin()));
        read();
    }

    void read() {
        bool isWhole = true;
        for (const Row& row : rows_) {
            // A bare number is minutes for the rules that are usually under an hour, and hours for the
            // others.
            QString text = row.editor->text().trimmed();
            text += text.toInt() > 0
                        ? (row.field->get(Rules()).value_or(oneDay) < std::chrono::hours(1) ? " min" : " h")
                        : "";
            const bool isGood = row.field->set(rules_, text.isEmpty() ? "none" : text);
            row.note->setText(isGood ? Text::tr(row.field->explanation)
                                     : Text::tr("Write hours and minutes, like 9:30 or 0:45."));
            setTone(row.note, isGood ? Tone::Muted : Tone::Alert);
            isWhole = isWhole && isGood;
        }
        rules_.depot = depotRules.at(depot_->currentIndex());
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(isWhole);
    }

    Rules rules_;
    std::vector<Row> rows_;
    QGridLayout* grid_ = new QGridLayout;
    QComboBox* preset_ = new QComboBox;
    QComboBox* depot_ = new QComboBox;
    QDialogButtonBox* buttons_ = okCancel(this);
};

} // namespace

void editRules(QWidget* parent, Document& document) {
    RulesDialog dialog(parent, document.project());
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the rules"), [&](Project& project) {
            project.preset = dialog.preset();
            project.rules = dialog.rules();
        });
    }
}

} // namespace homeward::ui
