#pragma once

#include "project/project.h"
#include "text/dates.h"
#include "text/problem.h"

#include <QUndoStack>

#include <functional>

namespace homeward::ui {

/// Owns the project and its undo stack. Every change goes through edit().
class Document : public QObject {
    Q_OBJECT

public:
    /// `now` stamps the log.
    explicit Document(std::function<Moment()> now = [] {
        return fromQDateTime(QDateTime::currentDateTimeUtc());
    });
    ~Document() override;

    const Project& project() const { return project_; }
    /// The line in view.
    const ProjectLine& line() const { return project_.line(project_.shown); }
    QUndoStack& undoStack() { return undo_; }

    /// `name` completes "Undo …". A change that changes nothing leaves no step, and one of a closed roster is
    /// refused().
    void edit(const QString& name, const std::function<void(Project&)>& change);

    /// Notes the pairs of the plan on screen. It is no edit, but undo and saving keep them.
    void rememberPairs(std::vector<NamedRoundTrip> pairs);

    /// Keeps duties that a search has made unasked. Like the pairs, they are saved but leave no step to undo.
    void rememberDuties(const duties::ServiceDay& day, duties::DayPlan plan);

    /// The same for the duties and the rotas of a copy of the project.
    void rememberPlans(const Project& planned);

    /// Chooses the week that the plan shows. It is saved, but leaves no step to undo.
    void showWeek(QDate anyDay);

    /// Brings one of a company's lines into view. Like the week, it is saved but leaves no step to undo.
    void showLine(LineId line);

    /// From now on, what undo takes from a crew is withdrawn from its calendar.
    void noteCalendarsSent() { hasSentCalendars_ = true; }

    /// What is wrong with a cell whose text the project cannot hold, so that saving and leaving can ask
    /// first.
    void noteUnreadCell(const QString& error) { unreadCell_ = error; }
    const QString& unreadCell() const { return unreadCell_; }

    /// Begins other work. `path` is empty for work that has no project file yet.
    void reset(Project project, const QString& path = {}, bool isModified = false);

    /// The same for unsaved work that was recovered. `digest` is of its file as the work knew it, so that a
    /// save since then is not overwritten unasked.
    void recover(Project project, const QString& path, const QByteArray& digest);

    const QByteArray& digestOnDisk() const { return digestOnDisk_; }
    const QString& path() const { return path_; }
    bool isModified() const { return !undo_.isClean(); }
    bool hasChangedOnDisk() const;

    /// Throws Refusal, and then nothing has changed, here or on the disk.
    void save(const QString& path);

Q_SIGNALS:
    void replaced();       ///< Comes just before changed(), when the work is another.
    void otherLineShown(); ///< The same, when the line in view is another.
    void changed();
    void fileStateChanged();
    void refused(const homeward::Problems& problems);

private:
    class Swap;

    Project project_;
    QUndoStack undo_;
    std::function<Moment()> now_;
    QString path_;
    QString unreadCell_;
    QByteArray digestOnDisk_;
    bool hasSentCalendars_ = false;
};

} // namespace homeward::ui
