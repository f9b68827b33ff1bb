#pragma once

#include "ui/document/autosave.h"
#include "ui/import/import_flow.h"
#include "ui/window/samples.h"

class QWidget;

namespace homeward::ui {

/// The File menu's commands. None loses work: each asks first, and leaves all as it was if it fails.
class Files : public QObject {
    Q_OBJECT

public:
    Files(Document& document, QWidget* window);

    void newLine();
    void open();
    void open(const QStringList& paths);
    void openSample(const Sample& sample);
    void openFinished(const Sample& sample);
    void import(Preview preview = Preview::Always);

    /// Beside those of the open project.
    void addLine();
    void importFeedFolder();
    void saveBlankWorkbook();
    void paste(const QString& text, std::optional<LineWay> into);

    /// False if it failed or was cancelled.
    bool save();
    bool saveAs();

    /// Asks, if the Crews page has a cell that cannot be read.
    bool mayDropUnreadCell();

    /// Offers to save unsaved work. False if the user would rather stay.
    bool mayLeave();

    /// Offers the work that a crash left. True if it was taken.
    bool recover();

    /// Fit to be a file's name: the project's, or the line's.
    QString baseName() const;

    Autosave& autosave() { return autosave_; }

Q_SIGNALS:
    /// A new line is named, and ready to be typed.
    void lineBegun();
    /// A town's network is the new work, and is yet to be set up for duties.
    void townBegun();

    /// Trips have been taken in, and this says what was read.
    void imported(const QString& summary);

private:
    Project blankProject() const;

    void openProject(const QString& path);
    void import(const QStringList& paths, Preview preview);
    bool begin(const ImportResult& result);
    void merge(const ImportResult& result);
    bool saveTo(const QString& path);

    Document& document_;
    QWidget* window_;
    Autosave autosave_;
};

} // namespace homeward::ui
