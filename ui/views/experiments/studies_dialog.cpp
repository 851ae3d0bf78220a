#include "ui/views/experiments/studies_dialog.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/views/experiments/study_charts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTextBrowser>

namespace reslot::ui {

StudiesDialog::StudiesDialog(QWidget* parent)
    : QDialog(parent), study_(new QComboBox), whole_(new QCheckBox(tr("At full size"))),
      run_(new QPushButton), progress_(new QProgressBar), text_(new QTextBrowser), charts_(new QScrollArea),
      tabs_(new QTabWidget) {
    setWindowTitle(tr("Published studies"));
    resize(980, 660);
    study_->setAccessibleName(tr("Study"));
    for (const Study& study : studies()) {
        study_->addItem(translated(study.label) + ": " + toQt(study.key));
    }
    whole_->setToolTip(
        plainToolTip(tr("That takes from seconds to half an hour. Otherwise a small part of it is run.")));
    progress_->setAccessibleName(tr("Progress"));
    text_->setAccessibleName(tr("Its figures beside ours"));
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{study_, whole_, run_, progress_}) {
        row->addWidget(widget);
    }
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(tabs_);
    charts_->setWidgetResizable(true);
    charts_->setAccessibleName(tr("Charts"));
    tabs_->setAccessibleName(tr("Tables or charts"));
    tabs_->addTab(text_, tr("Tables"));
    tabs_->addTab(charts_, tr("Charts"));

    const auto introduce = [this] {
        text_->clear();
        tabs_->setTabEnabled(1, false);
        text_->setPlaceholderText(translated(studies()[study_->currentIndex()].help) + ' ' +
                                  tr("Press Run."));
    };
    connect(study_, &QComboBox::currentIndexChanged, this, introduce);
    connect(run_, &QPushButton::clicked, this, [this] {
        if (isBusy_) {
            setBusy(false);
        } else {
            start();
        }
    });
    introduce();
    setBusy(false);
}

void StudiesDialog::start() {
    setBusy(true);
    job_.start(
        [this, study = &studies()[study_->currentIndex()],
         quick = !whole_->isChecked()](const BackgroundJob::Context& context) {
            const auto onProgress = [&](std::size_t done, std::size_t total) {
                context.post([this, done, total] {
                    progress_->setRange(0, static_cast<int>(total));
                    progress_->setValue(static_cast<int>(done));
                });
            };
            context.post([this, result = study->reproduce({quick, {}, onProgress, context.stop()})] {
                showResult(result);
            });
        },
        [this](const std::exception& error) {
            text_->setPlainText(toQt(error.what()));
            setBusy(false);
        });
}

void StudiesDialog::setBusy(bool busy) {
    isBusy_ = busy;
    job_.cancel();
    run_->setText(busy ? tr("Stop") : tr("Run"));
    study_->setEnabled(!busy);
    whole_->setEnabled(!busy);
    progress_->setVisible(busy);
    progress_->setRange(0, 0);
}

void StudiesDialog::showResult(const Reproduction& result) {
    const auto escaped = [](const std::string& text) { return toQt(text).toHtmlEscaped(); };
    QString html = "<p><b>" + escaped(studies()[study_->currentIndex()].openingFor(result)) + "</b></p><p>" +
                   tr("Ours, with the published figures in brackets.") + "</p>";
    for (const ReproducedTable& table : result.tables()) {
        html += "<h4>" + escaped(table.title) + "</h4><table cellspacing=0 cellpadding=3>";
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            html += row % 2 == 0 ? "<tr bgcolor='#20808080'>" : "<tr>"; // A tint that suits either theme.
            for (std::size_t column = 0; column < table.rows.front().size(); ++column) {
                html += (column == 0 ? "<td>" : "<td align=right style='padding-left:14px'>") +
                        (column < table.rows[row].size() ? escaped(table.rows[row][column]) : QString()) +
                        "</td>";
            }
            html += "</tr>";
        }
        html += "</table>";
    }
    std::ranges::for_each(result.notes,
                          [&](const std::string& note) { html += "<p>" + escaped(note) + "</p>"; });
    text_->setHtml(html);
    charts_->setWidget(chartsOf(result));
    tabs_->setTabEnabled(1, !result.charts.empty());
    setBusy(false);
}

void showStudies(QWidget& parent) {
    auto* dialog = new StudiesDialog(parent.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
}

} // namespace reslot::ui
