#include "ui/rules/rules_dialog.h"

#include "labour/allowances.h"
#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/line_view.h"
#include "text/keys.h"
#include "text/place_words.h"
#include "text/rule_values.h"
#include "text/rule_words.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"
#include "ui/rules/conditions_offer.h"
#include "ui/rules/rule_row.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScreen>
#include <QTabWidget>

namespace homeward::ui {
namespace {

using labour::Group;

enum Tab { Law, Allowances, Conditions, Terms };

/// The rules of the line are the company's own choice, as its conditions are.
Tab tabOf(Group group) {
    if (group == Group::Agreement) {
        return Terms;
    }
    return group == Group::Law ? Law : group == Group::Allowance ? Allowances : Conditions;
}

QString tabTitle(Tab tab) {
    return std::array{Text::tr("Law"), Text::tr("Allowances"), Text::tr("Our conditions"),
                      Text::tr("Agreement")}
        .at(tab);
}

QString quotedTitle(const labour::Rule& rule) {
    return quoted(ruleTitle(rule));
}

/// Every company has these, whatever its law, so they stand above the tabs.
bool isOfSigning(const labour::Rule& rule) {
    return rule.key == std::string_view("sign_on") || rule.key == std::string_view("sign_off");
}

class RulesDialog : public QDialog {
public:
    RulesDialog(QWidget* parent, Project project) : QDialog(parent), project_(std::move(project)) {
        setWindowTitle(Text::tr("Rules"));
        for (const Preset each : presetsByLaw) {
            preset_->addItem(presetTitle(each));
        }
        preset_->setObjectName("preset");
        preset_->setCurrentIndex(
            static_cast<int>(std::ranges::find(presetsByLaw, project_.rules.preset) - presetsByLaw.begin()));
        QLabel* label = plainLabel(Text::tr("Start from"));
        label->setBuddy(preset_);
        QBoxLayout* top = rowOf({label, preset_, scope_});
        top->setStretchFactor(scope_, 1);

        addTab(Law, {gridOf(Group::Law)});
        addTab(Allowances, {allowancesNote_, gridOf(Group::Allowance), pastTheLaw_});
        QGridLayout* line = newGrid();
        addRows(Group::Condition, *line);
        QLabel* heading = plainLabel(Text::tr("Round trips"));
        makeHeading(heading);
        heading->setContentsMargins(0, 10, 0, 0);
        line->addWidget(heading, line->rowCount(), 0, 1, -1);
        addRows(Group::Line, *line);
        depot_->addItems({Text::tr("Either"), depotText(terminalNames(project_, project_.shown).a),
                          depotText(terminalNames(project_, project_.shown).b)});
        depot_->setMaximumWidth(220);
        if (project_.hasTransfers) {
            depot_->hide();
        } else {
            addChoiceRow(*line, Text::tr("Crews belong to"), depot_,
                         Text::tr("Choose a depot if all crews must come from it."));
        }
        addTab(Conditions, {offer_, widgetOf(line)});
        addTab(Terms,
               {widgetOf(rowOf(
                    {plainLabel(Text::tr("These bind and price duties. Start from:"), Tone::Muted),
                     button(Text::tr("A town's"), [this] { takeAgreement(labour::townAgreement()); }),
                     button(Text::tr("A coach firm's"), [this] { takeAgreement(labour::coachAgreement()); }),
                     nullptr})),
                gridOf(Group::Agreement)});

        QBoxLayout* column = columnOf({widgetOf(top), makeSigning(), tabs_, unchecked_, buttons_}, 8);
        column->setStretchFactor(tabs_, 1);
        setLayout(column);
        const QSize wanted(fontMetrics().averageCharWidth() * 175, fontMetrics().lineSpacing() * 42);
        resize(
            wanted.boundedTo(parent->screen()->availableSize().expandedTo(parent->size()) - QSize(40, 50)));

        connect(preset_, &QComboBox::activated, this, &RulesDialog::takePreset);
        connect(depot_, &QComboBox::activated, this, &RulesDialog::read);
        write();
        tabs_->setFocus();
    }

    const Project& edited() const { return project_; }

private:
    static QGridLayout* newGrid() {
        auto* grid = new QGridLayout;
        grid->setContentsMargins(0, 0, 0, 0);
        grid->setHorizontalSpacing(12);
        grid->setVerticalSpacing(4);
        return grid;
    }

    void addRows(Group group, QGridLayout& grid) {
        for (const labour::Rule& rule : labour::rulebook()) {
            if (rule.group == group && !isOfSigning(rule)) {
                rows_.emplace_back(rule, grid, [this] { read(); });
            }
        }
    }

    QWidget* makeSigning() {
        QGridLayout* grid = newGrid();
        for (const labour::Rule& rule : labour::rulebook()) {
            if (isOfSigning(rule)) {
                rows_.emplace_back(rule, *grid, [this] { read(); });
            }
        }
        QPushButton* usual = button(Text::tr("Use 0:10 and 0:05"), [this] {
            project_.rules.signOn = Minutes(10);
            project_.rules.signOff = Minutes(5);
            write();
        });
        QBoxLayout* row = rowOf({widgetOf(grid), usual});
        row->setStretch(0, 1);
        return widgetOf(row);
    }

    QWidget* gridOf(Group group) {
        QGridLayout* grid = newGrid();
        addRows(group, *grid);
        return widgetOf(grid);
    }

    void addTab(Tab tab, std::initializer_list<QWidget*> parts) {
        QBoxLayout* column = columnOf(parts, 8);
        column->setSpacing(10);
        column->addStretch();
        tabs_->addTab(scrolling(widgetOf(column)), tabTitle(tab));
    }

    void takeAgreement(const labour::Agreement& agreement) {
        static_cast<labour::Agreement&>(project_.rules) = agreement;
        write();
    }

    void takePreset() {
        project_.changeLaw(presetsByLaw.at(preset_->currentIndex()));
        write();
    }

    void write() {
        const labour::RuleSet& rules = project_.rules;
        const labour::RuleSet preset = labour::presetRuleSet(rules.preset);
        const auto isTaken = [&](const RuleRow& row) {
            return row.rule().group == Group::Allowance && row.rule().in(rules) != row.rule().in(preset);
        };
        const bool followsALaw = rules.preset != Preset::Basic || std::ranges::any_of(rows_, isTaken);
        allowancesNote_->setText(
            followsALaw
                ? allowancesText(rules.preset) + ' ' +
                      Text::tr("An allowance can save crews, and is off until you set it.")
                : Text::tr("An allowance belongs to a law. Choose the preset that binds you to use one."));
        scope_->setText(presetScope(rules.preset) + ' ' +
                        Text::tr("A preset sets the law. Your own conditions stay."));
        for (RuleRow& row : rows_) {
            row.show(rules);
            row.showArticle(project_.rules.preset);
            // One that is stored and ignored can still be turned off.
            row.setEnabled(row.rule().group != Group::Allowance || isTaken(row) ||
                           (followsALaw && labour::hasAllowance(rules.preset, row.rule())));
        }
        depot_->setCurrentIndex(
            static_cast<int>(std::ranges::find(depotRules, rules.depot) - depotRules.begin()));
        read();
    }

    void read() {
        labour::RuleSet& rules = project_.rules;
        std::map<const labour::Rule*, QString> errors;
        for (const RuleRow& row : rows_) {
            if (!row.readInto(rules)) {
                errors[&row.rule()] = Text::tr("Write %1.").arg(ruleValueAdvice(row.rule()));
            }
        }
        rules.depot = depotRules.at(depot_->currentIndex());
        for (const labour::Conflict& conflict : labour::conflictsIn(rules)) {
            errors.emplace(conflict.rule, conflictText(conflict, rules, quotedTitle));
        }

        for (RuleRow& row : rows_) {
            row.showError(errors.contains(&row.rule()) ? errors[&row.rule()] : QString());
        }
        for (const Tab tab : {Law, Allowances, Conditions, Terms}) {
            const bool hasError = std::ranges::any_of(
                errors, [&](const auto& error) { return tabOf(error.first->group) == tab; });
            tabs_->setTabText(tab, (hasError ? "! " : "") + tabTitle(tab));
        }
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(errors.empty());
        pastTheLaw_->setText(pastTheLawText(rules));
        unchecked_->setText(uncheckedText(rules) + ' ' + Text::tr("Homeward does not certify compliance."));
        if (errors.empty()) {
            offer_->follow(project_);
        }
    }

    Project project_;
    std::vector<RuleRow> rows_;
    QComboBox* preset_ = new QComboBox;
    QComboBox* depot_ = new QComboBox(this);
    QTabWidget* tabs_ = new QTabWidget;
    QLabel* scope_ = paragraph();
    QLabel* allowancesNote_ = paragraph();
    QLabel* pastTheLaw_ = paragraph({}, Tone::Alert);
    QLabel* unchecked_ = paragraph({}, Tone::Muted);
    QDialogButtonBox* buttons_ = okCancel(this);
    ConditionsOffer* offer_ = new ConditionsOffer([this] {
        project_.rules = labour::withSuggestedConditions(project_.rules);
        write();
    });
};

} // namespace

void editRules(QWidget* parent, Document& document) {
    RulesDialog dialog(parent, document.project());
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the rules"), [&](Project& project) {
            project.rules = dialog.edited().rules;
            project.olderPreset = dialog.edited().olderPreset;
        });
    }
}

} // namespace homeward::ui
