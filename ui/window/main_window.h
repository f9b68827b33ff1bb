#pragma once

#include "ui/document/desk.h"
#include "ui/window/files.h"

#include <QMainWindow>

class QStackedWidget;

namespace homeward::ui {

class LinesPage;
class PageStack;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Offers to recover work after a crash, and otherwise opens `paths`, if there are any.
    void start(const QStringList& paths);

    /// Leaves the welcome page.
    void showPages();

    Desk& desk() { return desk_; }
    Files& files() { return files_; }
    PageStack& pages() const { return *pages_; }
    LinesPage& lines() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Everything but the work is made afresh when the language or the theme changes.
    void build();
    void dismantle();
    void rebuild();
    void showTitle();

    Desk desk_;
    Files files_;
    QStackedWidget* centre_ = nullptr; ///< The welcome, and then the pages.
    PageStack* pages_ = nullptr;
    bool hasBegun_ = false;
};

} // namespace homeward::ui
