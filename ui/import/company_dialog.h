#pragma once

#include "project/project.h"
#include "ui/document/job.h"
#include "ui/import/company_source.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace homeward::ui {

class GridModel;
class MessageList;

/// Chooses the routes and the depots of a company, and shows the lines that result.
class CompanyDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() gives, beside Rejected.
    enum Answer { Replace = Accepted, Add, OneLine };

    CompanyDialog(QWidget* parent, CompanySource source, const Project& open, bool offersOneLine);

    const Imported& company() const { return outcome_.company; }
    bool mergesPlaces() const;

private:
    struct Outcome {
        Imported company;
        Project project = {};
        QList<QStringList> likeNames = {};
        QStringList unreachable = {};
    };

    QWidget* makeList(QListWidget* list, const QString& title, const QList<CompanySource::Entry>& entries);
    QWidget* makeRadius();
    void read();
    void show(Outcome outcome);

    CompanySource source_;
    QStringList openPlaces_;
    Outcome outcome_;
    QListWidget* routes_;
    QListWidget* depots_;
    QLabel* title_;
    GridModel* lines_;
    QSpinBox* radius_ = nullptr;
    QCheckBox* merge_;
    QLabel* likeNames_;
    MessageList* messages_;
    QPushButton* add_;
    QPushButton* replace_;
    Job job_;
};

} // namespace homeward::ui
