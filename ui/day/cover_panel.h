#pragma once

#include "report/cover_words.h"
#include "ui/document/desk.h"
#include "ui/roster/news.h"

#include <QWidget>

class QLabel;

namespace homeward::ui {

/// The ways to cover the work that some news leaves open. Nothing changes until one is applied.
class CoverPanel : public QWidget {
    Q_OBJECT

public:
    explicit CoverPanel(Desk& desk);

    void search(const News& news, Date inView);
    bool isOpen() const { return isOpen_; }

Q_SIGNALS:
    /// How a way would leave the roster of the date in view, and whom it would touch there.
    void previewed(const std::shared_ptr<const homeward::RosterReport>& report,
                   const std::set<homeward::roster::CrewId>& touched);
    void closed();

protected:
    bool event(QEvent* event) override;

private:
    struct Found {
        Covers covers;
        std::vector<std::vector<Call>> calls; ///< For each way.
        QStringList reasons;
    };

    void showFound(Found found);
    QWidget* makeWay(std::size_t way);
    void preview(const Cover& cover);
    void apply(const Cover& cover);
    void finish();
    void searchWithout(const roster::Crew& crew);
    void setBody(QWidget* body);

    Desk& desk_;
    QLabel* title_;
    QWidget* body_;
    bool isOpen_ = false;
    News news_;
    Date date_{};
    Found found_;
    Job job_;
};

} // namespace homeward::ui
