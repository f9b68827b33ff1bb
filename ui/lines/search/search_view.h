#pragma once

#include "ui/common/plan_view.h"
#include "ui/lines/search/lesson.h"

class QComboBox;
class QLabel;
class QListWidget;

namespace homeward::ui {

class BoundsStrip;
class MatrixTable;

/// The paper's method, step by step, on the line's β⁰, the paper's example, or a bare matrix.
class SearchView : public PlanView {
public:
    explicit SearchView(Desk& desk);

protected:
    void showSolution(const SolutionPtr& solution) override;

private:
    enum Source { ThisLine, PaperExample, OwnMatrix };

    void study();
    void openMatrix(const QString& name, const std::function<QByteArray()>& read);
    void showLesson(std::shared_ptr<const Lesson> lesson);
    void showStep(int index);

    QComboBox* source_;
    QListWidget* steps_;
    QLabel* text_;
    BoundsStrip* bounds_;
    MatrixTable* table_;
    assignment::CostMatrix ownMatrix_;
    std::shared_ptr<const Lesson> lesson_;
    bool sourceWasChosen_ = false;
    Job job_;
};

} // namespace homeward::ui
