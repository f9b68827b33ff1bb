#include "ui/window/plan_choices.h"

#include "labour/rule_choices.h"
#include "text/keys.h"
#include "text/rule_words.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"
#include "ui/rules/rules_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace homeward::ui {
namespace {

constexpr int presetCount = presets.size();

QLabel* labelFor(QComboBox* box, const QString& name, const QString& text) {
    QLabel* label = plainLabel(text, Tone::Muted);
    label->setContentsMargins(10, 0, 2, 0);
    box->setObjectName(name);
    box->setAccessibleName(text);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return label;
}

} // namespace

QWidget* makeObjectiveChoice(Document& document) {
    auto* objective = new QComboBox;
    for (const Objective each : objectives) {
        objective->addItem(objectiveTitle(each));
    }
    const auto follow = [objective, &document] {
        objective->setCurrentIndex(static_cast<int>(document.project().objective));
    };
    QObject::connect(&document, &Document::changed, objective, follow);
    QObject::connect(objective, &QComboBox::activated, objective, [&document](int index) {
        document.edit(Text::tr("change what is minimised"),
                      [&](Project& project) { project.objective = objectives.at(index); });
    });
    follow();
    return widgetOf(rowOf({labelFor(objective, "objective", Text::tr("Minimise")), objective}));
}

QWidget* makeRulesChoice(Document& document) {
    auto* rules = new QComboBox;
    for (const Preset preset : presetsByLaw) {
        rules->addItem(presetTitle(preset));
        rules->setItemData(rules->count() - 1, presetScope(preset), Qt::ToolTipRole);
    }
    QWidget* choices = widgetOf(rowOf(
        {labelFor(rules, "rules", Text::tr("Rules")), rules,
         linkButton(Text::tr("Change…"), [rules, &document] { editRules(rules->window(), document); })}));

    // It gives way, rather than push the export out of the tool bar of a laptop.
    constexpr int fewestLetters = 18;
    rules->setMinimumWidth(fewestLetters * rules->fontMetrics().averageCharWidth());

    // Changed rules are an entry of their own.
    const auto follow = [rules, &document] {
        const Project& project = document.project();
        rules->removeItem(presetCount);
        if (labour::withOwnAllowanceLengths(project.rules) != labour::presetRuleSet(project.rules.preset)) {
            rules->addItem(rulesTitle(project.rules));
        }
        rules->setCurrentIndex(rules->count() > presetCount
                                   ? presetCount
                                   : static_cast<int>(std::ranges::find(presetsByLaw, project.rules.preset) -
                                                      presetsByLaw.begin()));
    };
    QObject::connect(&document, &Document::changed, choices, follow);
    QObject::connect(rules, &QComboBox::activated, choices, [&document](int index) {
        if (index < presetCount) {
            document.edit(
                Text::tr("change the rules"),
                [&](Project& project) { // Choosing the same preset again is the way back from all changes.
                    const Preset chosen = presetsByLaw.at(index);
                    if (chosen == project.rules.preset) {
                        project.usePreset(chosen);
                    } else {
                        project.changeLaw(chosen);
                    }
                });
        }
    });
    follow();
    return choices;
}

} // namespace homeward::ui
