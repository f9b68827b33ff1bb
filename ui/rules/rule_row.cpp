#include "ui/rules/rule_row.h"

#include "text/rule_values.h"
#include "text/rule_words.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>

namespace homeward::ui {
namespace {

using labour::Kind;

enum Column { Title, Editor, Note, Article };

int addRow(QGridLayout& grid, QLabel* title, QWidget* editor, QLabel* note) {
    const int row = grid.rowCount();
    title->setBuddy(editor);
    editor->setAccessibleName(title->text());
    editor->setAccessibleDescription(note->text());
    grid.addWidget(title, row, Title);
    grid.addWidget(editor, row, Editor);
    grid.addWidget(note, row, Note);
    grid.setColumnStretch(Note, 1);
    return row;
}

/// A bare number is minutes for the rules that are usually under an hour, and hours for the others. 930 could
/// be hours or 9:30, so it stays as it is, and is refused.
QString meantBy(const QString& typed, const labour::Rule& rule) {
    QString text = typed.trimmed();
    if (text.isEmpty()) {
        return "none";
    }
    if (rule.kind == Kind::Count || text.toInt() <= 0 || text.size() > 2) {
        return text;
    }
    const bool isShort = rule.kind == Kind::Length && rule.in({}).length() < std::chrono::hours(1);
    return text + (isShort ? " min" : " h");
}

} // namespace

RuleRow::RuleRow(const labour::Rule& rule, QGridLayout& grid, const std::function<void()>& onEdit)
    : rule_(&rule), title_(plainLabel(ruleTitle(rule))), note_(paragraph(ruleExplanation(rule), Tone::Muted)),
      article_(plainLabel({}, Tone::Muted)) {
    QWidget* editor = nullptr;
    if (rule.kind == Kind::Switch) {
        editor = tick_ = new QCheckBox;
        QObject::connect(tick_, &QCheckBox::clicked, tick_, onEdit);
    } else {
        editor = text_ = new QLineEdit;
        text_->setPlaceholderText(rule.kind == Kind::Limit   ? Text::tr("no limit")
                                  : rule.kind == Kind::Count ? "0"
                                                             : "");
        text_->setFixedWidth(text_->fontMetrics().horizontalAdvance(Text::tr("no limit")) +
                             4 * text_->fontMetrics().averageCharWidth());
        QObject::connect(text_, &QLineEdit::textEdited, text_, onEdit);
        // So that the user sees how it was read.
        QObject::connect(text_, &QLineEdit::editingFinished, text_, [box = text_, &rule] {
            if (const auto value = parseRuleValue(rule, meantBy(box->text(), rule));
                value && !box->text().isEmpty()) {
                box->setText(value->isNone() ? QString() : ruleValueKey(rule, *value));
            }
        });
    }
    editor->setObjectName(rule.key);
    grid.addWidget(article_, addRow(grid, title_, editor, note_), Article);
}

void RuleRow::show(const labour::RuleSet& rules) {
    if (tick_ != nullptr) {
        tick_->setChecked(rule_->isOn(rules));
    } else {
        const labour::Value value = rule_->in(rules);
        text_->setText(rule_->isOn(rules) && !value.isNone() ? ruleValueKey(*rule_, value) : QString());
    }
}

void RuleRow::showArticle(Preset preset) {
    article_->setText(articleText(*rule_, preset));
}

void RuleRow::setEnabled(bool isEnabled) {
    title_->setEnabled(isEnabled);
    title_->buddy()->setEnabled(isEnabled);
}

QString RuleRow::typed() const {
    if (tick_ != nullptr) {
        return tick_->isChecked() ? "on" : "off";
    }
    return meantBy(text_->text(), *rule_);
}

bool RuleRow::readInto(labour::RuleSet& rules) const {
    const auto value = parseRuleValue(*rule_, typed());
    if (value) {
        rule_->set(rules, *value);
    }
    return value.has_value();
}

void RuleRow::showError(const QString& error) {
    note_->setText(error.isEmpty() ? ruleExplanation(*rule_) : error);
    setTone(note_, error.isEmpty() ? Tone::Muted : Tone::Alert);
}

void addChoiceRow(QGridLayout& grid, const QString& title, QWidget* editor, const QString& explanation) {
    addRow(grid, plainLabel(title), editor, paragraph(explanation, Tone::Muted));
}

} // namespace homeward::ui
