#include "ui/window/main_window.h"

#include "project/company.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/day/day_page.h"
#include "ui/duties/duty_setup_dialog.h"
#include "ui/lines/lines_page.h"
#include "ui/lines/timetable/timetable_view.h"
#include "ui/window/import_summary.h"
#include "ui/window/menus.h"
#include "ui/window/page_stack.h"
#include "ui/window/preferences.h"
#include "ui/window/status_line.h"
#include "ui/window/tool_bar.h"
#include "ui/window/welcome_page.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QTimer>
#include <QToolBar>

namespace homeward::ui {
namespace {

QStringList localFiles(const QMimeData& dragged) {
    QStringList paths;
    for (const QUrl& url : dragged.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow() : files_(desk_.document, this) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    // Less the room that a frame and a title bar take.
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));
    restoreGeometry(QSettings().value("layout/window").toByteArray());
    build();
    connect(&desk_.document, &Document::changed, this, &MainWindow::showPages);
    connect(&files_, &Files::lineBegun, this, [this] {
        pages_->open(PageStack::Lines);
        lines().timetable(Terminal::A).goTo(0, 0);
    });
    connect(&files_, &Files::townBegun, this, [this] {
        setUpDuties(this, desk_.document);
        pages_->open(PageStack::Duties);
    });
    connect(&desk_.document, &Document::refused, this, [this](const Problems& problems) {
        showProblems(this, Text::tr("Nothing was changed."), problems);
    });
    connect(&desk_.document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(&files_.autosave(), &Autosave::failed, this,
            [this](const QString& message) { statusBar()->showMessage(message, 15'000); });
}

MainWindow::~MainWindow() {
    // The views refer to the desk, which would otherwise go first.
    dismantle();
}

LinesPage& MainWindow::lines() const {
    return pages_->lines();
}

void MainWindow::build() {
    centre_ = new QStackedWidget;
    pages_ = new PageStack(desk_);
    centre_->addWidget(makeWelcomePage(files_, [this] {
        lines().tabs().setCurrentIndex(LinesPage::Search);
        showPages();
    }));
    centre_->addWidget(pages_);
    setCentralWidget(widgetOf(columnOf({makeImportSummary(files_, desk_.document), centre_})));
    setStatusBar(makeStatusBar(desk_, *pages_));
    addToolBar(
        makeToolBar(*this, addMenus(*this, [this] { QTimer::singleShot(0, this, &MainWindow::rebuild); })));
    for (const Terminal from : terminals) {
        connect(&lines().timetable(from), &TimetableView::sheetPasted, &files_, &Files::paste);
    }
    connect(&lines(), &LinesPage::lineRequested, &files_, &Files::addLine);
    centre_->setCurrentIndex(hasBegun_ ? 1 : 0);
    centre_->currentWidget()->setFocus();
    showTitle();
}

void MainWindow::dismantle() {
    delete takeCentralWidget();
    delete statusBar();
    delete menuBar();
    qDeleteAll(findChildren<QToolBar*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::rebuild() {
    const int page = pages_->currentIndex();
    const int month = pages_->editor().month();
    const int tab = lines().tabs().currentIndex();
    const Date day = pages_->day().date();
    lines().saveLayout();
    dismantle();
    applyPreferences();
    build();
    lines().tabs().setCurrentIndex(tab);
    pages_->editor().showMonth(month);
    pages_->setCurrentIndex(page);
    if (page == PageStack::Day) {
        // Once the page is shown, since it then looks for a date of its own.
        QTimer::singleShot(0, pages_, [this, day] { pages_->day().showDate(day); });
    }
    // What the plan is waiting for is in the old language.
    if (desk_.planner.state() == Planner::State::Waiting) {
        desk_.planner.solve();
    }
}

void MainWindow::start(const QStringList& paths) {
    const bool hasThem = files_.recover() && paths.size() == 1 &&
                         QFileInfo(paths[0]).absoluteFilePath() == desk_.document.path();
    if (!hasThem && !paths.isEmpty()) {
        files_.open(paths);
    }
}

void MainWindow::showPages() {
    if (!std::exchange(hasBegun_, true)) {
        centre_->setCurrentWidget(pages_);
        (pages_->currentIndex() == PageStack::Lines ? lines().tabs().currentWidget()
                                                    : pages_->currentWidget())
            ->setFocus();
    }
    showTitle();
}

void MainWindow::showTitle() {
    const Project& project = desk_.project();
    const QString name =
        desk_.document.path().isEmpty() ? projectTitle(project) : QFileInfo(desk_.document.path()).fileName();
    setWindowTitle(hasBegun_ ? QString(name).replace("[*]", "[*][*]") + "[*] — Homeward" : "Homeward[*]");
    setWindowModified(desk_.document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    if (event->isAccepted()) {
        QSettings().setValue("layout/window", saveGeometry());
        lines().saveLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFiles(*event->mimeData()).isEmpty());
    event->setDropAction(Qt::CopyAction);
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Afterwards, or a question would hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] { files_.open(paths); });
}

} // namespace homeward::ui
