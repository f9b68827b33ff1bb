#pragma once

#include "labour/rule.h"

#include <QString>

#include <functional>

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QWidget;

namespace homeward::ui {

/// One rule in the editor: its title, its value, a line that explains it, and its article.
class RuleRow {
public:
    /// Adds itself under what the grid has. The grid owns the widgets.
    RuleRow(const labour::Rule& rule, QGridLayout& grid, const std::function<void()>& onEdit);

    const labour::Rule& rule() const { return *rule_; }

    void show(const labour::RuleSet& rules);
    void showArticle(Preset preset);
    void setEnabled(bool isEnabled);

    /// False, and the rule stays as it is, if what was typed is no value for it.
    bool readInto(labour::RuleSet& rules) const;

    /// In place of the explanation, which an empty one brings back.
    void showError(const QString& error);

private:
    QString typed() const;

    const labour::Rule* rule_;
    QLabel* title_;
    QLineEdit* text_ = nullptr; ///< Null for a switch.
    QCheckBox* tick_ = nullptr; ///< Null for all else.
    QLabel* note_;
    QLabel* article_;
};

/// A row in the columns of a RuleRow, for a choice that is no rule of the rulebook.
void addChoiceRow(QGridLayout& grid, const QString& title, QWidget* editor, const QString& explanation);

} // namespace homeward::ui
