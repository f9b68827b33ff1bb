#include "ui/lines/search/search_view.h"

#include "formats/files.h"
#include "import/tables/matrix_file.h"
#include "schedule/squared_matrix.h"
#include "ui/common/job_progress.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"
#include "ui/lines/matrices/matrix_table.h"
#include "ui/lines/search/bounds_strip.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>

namespace homeward::ui {
namespace {

using Kind = LessonStep::Kind;

/// "S", "T" or nothing.
QString setOf(const Lesson& lesson, const LessonStep& step, bool isRow, int index) {
    const bool isMember = isRow == (lesson.costs.rows() <= lesson.costs.columns());
    return std::ranges::binary_search(isMember ? step.hallSet.members : step.hallSet.neighbours, index)
               ? (isMember ? "S" : "T")
               : "";
}

QVariant cellOf(const Lesson& lesson, const LessonStep& step, int row, int column, int role) {
    const assignment::Cost cost = lesson.costs(row, column);
    const bool isOne = step.threshold && cost <= *step.threshold;
    const QString value = cost == assignment::forbidden ? "∞" : lesson.naming.value(cost);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return step.threshold ? QString(isOne ? "1" : "0") : value;
    case Qt::ToolTipRole: return value;
    case Qt::ForegroundRole:
        return (step.threshold && !isOne) || cost == assignment::forbidden ? colours().muted : colours().text;
    case MatrixTable::outlineRole:
        return int{step.matching.rows() > 0 && step.matching.columnOf(row) == column ? Qt::SolidLine
                                                                                     : Qt::NoPen};
    case Qt::BackgroundRole: break;
    default: return {};
    }
    if (!(setOf(lesson, step, true, row) + setOf(lesson, step, false, column)).isEmpty()) {
        return colours().tint(colours().alert, isOne ? 0.35 : 0.1);
    }
    return isOne || (step.kind == Kind::Start && cost == lesson.trace.betaMin)
               ? colours().tint(colours().depot.a, 0.3)
               : colours().night;
}

} // namespace

SearchView::SearchView(Desk& desk)
    : PlanView(desk), source_(new QComboBox), steps_(new QListWidget), text_(paragraph()),
      bounds_(new BoundsStrip), table_(new MatrixTable(Text::tr("Search"))) {
    source_->addItems({Text::tr("This line's β⁰"), Text::tr("The paper's example")});
    source_->setAccessibleName(Text::tr("The matrix"));
    steps_->setAccessibleName(Text::tr("Steps"));
    steps_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setObjectName("lesson");
    text_->setAlignment(Qt::AlignTop);
    table_->setSelectionMode(QAbstractItemView::NoSelection);

    const auto paste = [this] {
        openMatrix(Text::tr("Clipboard"),
                   [bytes = QApplication::clipboard()->text().toUtf8()] { return bytes; });
    };
    const auto open = [this] {
        for (const QString& path :
             askFilesToOpen(this, Text::tr("Open a matrix"), Text::tr("Matrices (*.csv *.tsv *.txt)"))
                 .mid(0, 1)) {
            openMatrix(path, [path] { return readFile(path); });
        }
    };
    const auto move = [this](int by) {
        steps_->setCurrentRow(std::clamp(steps_->currentRow() + by, 0, std::max(0, steps_->count() - 1)));
    };
    localAction(this, Text::tr("Paste"), QKeySequence::Paste, paste);
    QWidget* side = widgetOf(columnOf({source_,
                                       widgetOf(rowOf({linkButton(Text::tr("Open…"), open),
                                                       linkButton(Text::tr("Paste"), paste), nullptr})),
                                       steps_,
                                       widgetOf(rowOf({button(Text::tr("Back"), [move] { move(-1); }),
                                                       button(Text::tr("Next"), [move] { move(1); })}))},
                                      8));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 32);
    QWidget* words = scrolling(text_);
    words->setFixedHeight(3 * fontMetrics().lineSpacing() + 6);
    setLayout(rowOf({side, widgetOf(columnOf(
                               {new JobProgress(job_, Text::tr("Working…")), words, bounds_, table_}, 8))}));
    setFocusProxy(steps_);

    connect(steps_, &QListWidget::currentRowChanged, this, &SearchView::showStep);
    connect(&job_, &Job::failed, this,
            [this](const Problems& problems) { text_->setText(describe(problems.front())); });
    connect(source_, &QComboBox::activated, this, [this] {
        sourceWasChosen_ = true;
        study();
    });
}

void SearchView::showSolution(const SolutionPtr& solution) {
    if (!sourceWasChosen_) {
        source_->setCurrentIndex(solution ? ThisLine : PaperExample);
    }
    if (!sourceWasChosen_ || source_->currentIndex() == ThisLine) {
        study();
    }
}

void SearchView::study() {
    const SolutionPtr solution = desk().planner.solution();
    const int source = source_->currentIndex();
    job_.cancel();
    showLesson(nullptr);
    if (source == ThisLine && !solution) {
        text_->setText(Text::tr("The plan appears here once both timetables are complete."));
        return;
    }
    job_.start(
        [source, solution,
         own = source == OwnMatrix ? ownMatrix_ : assignment::CostMatrix()](const Watch& watch) {
            const QString example = ":/samples/paper-matrix.csv";
            Lesson lesson =
                source == ThisLine
                    ? makeLesson(squaredMatrix(solution->betas, watch), namingOf(*solution), watch)
                    : makeLesson(source == OwnMatrix ? own : readMatrix(readFile(example), example), {},
                                 watch);
            lesson.owner = solution;
            return lesson;
        },
        [this](Lesson lesson) { showLesson(std::make_shared<const Lesson>(std::move(lesson))); });
}

void SearchView::openMatrix(const QString& name, const std::function<QByteArray()>& read) {
    assignment::CostMatrix matrix;
    if (!runWithProgress(this, Text::tr("Reading…"), Text::tr("The matrix cannot be read."),
                         [&](const Watch&) { matrix = readMatrix(read(), name); })) {
        return;
    }
    ownMatrix_ = std::move(matrix);
    source_->removeItem(OwnMatrix);
    source_->addItem(QFileInfo(name).fileName());
    source_->setCurrentIndex(OwnMatrix);
    sourceWasChosen_ = true;
    study();
}

void SearchView::showLesson(std::shared_ptr<const Lesson> lesson) {
    steps_->clear();
    lesson_ = std::move(lesson);
    for (int index = 0; lesson_ && index < std::ssize(lesson_->steps); ++index) {
        const LessonStep& step = lesson_->steps[index];
        steps_->addItem((step.kind == Kind::Row || step.kind == Kind::Outcome ? "     " : "") + step.title);
    }
    steps_->setCurrentRow(0);
}

void SearchView::showStep(int index) {
    bounds_->showStep(index < 0 ? nullptr : lesson_, index);
    if (index < 0) {
        text_->clear();
        table_->showMatrix({}, {}, false);
        return;
    }
    text_->setText(lesson_->steps[index].text);
    const auto cell = [lesson = lesson_, index](int row, int column, int role) {
        return cellOf(*lesson, lesson->steps[index], row, column, role);
    };
    const auto header = [lesson = lesson_, index](Qt::Orientation orientation, int line, int role) {
        const bool isRow = orientation == Qt::Vertical;
        const QString set = setOf(*lesson, lesson->steps[index], isRow, line);
        const QString name =
            isRow ? lesson->naming.row(line) : lesson->naming.column(line).replace(" (", "\n(");
        return role == Qt::DisplayRole ? (set.isEmpty() ? name : set + ": " + name) : QVariant();
    };
    const QString heading = lesson_->naming.column(0);
    const QString largest =
        lesson_->naming.value(lesson_->trace.probes.empty() ? 0 : lesson_->trace.probes.front().upper);
    table_->showMatrix(
        {lesson_->costs.rows(), lesson_->costs.columns(), cell, header},
        std::ranges::max({largest, heading.section(" (", -1), QString("T: 0")}, {}, &QString::size),
        heading.contains('('));
}

} // namespace homeward::ui
