#include "ui/window/manual.h"

#include "ui/kit/widgets/action_button.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace reslot::ui {

Manual::Manual(QWidget* parent) : QDialog(parent), browser_(new QTextBrowser) {
    setWindowTitle(tr("Manual"));
    resize(940, 640);
    browser_->setAccessibleName(tr("Manual"));
    browser_->setOpenExternalLinks(true);
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    addActionButton(*bar, "chevron-left", tr("Back"), QKeySequence::Back, [this] { browser_->backward(); });
    addActionButton(*bar, "list-check", tr("Contents"), {}, [this] {
        showPage("docs/README.md");
    })->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());
    row->addStretch(2);
    row->addWidget(search, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(bar);
    column->addWidget(browser_);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (!browser_->find(search->text())) {
            browser_->moveCursor(QTextCursor::Start);
            browser_->find(search->text());
        }
    });
    connect(browser_, &QTextBrowser::sourceChanged, this, &Manual::dress);
}

void Manual::showPage(const QString& page) {
    browser_->setSource(QUrl("qrc:/manual/" + page));
}

/// Qt's Markdown has no margins, no anchors at headings, and pictures at their full size.
void Manual::dress(const QUrl& source) {
    QTextDocument& document = *browser_->document();
    document.setDocumentMargin(18);
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            format.setBorderBrush(QColor(128, 128, 128, 90));
            format.setCellPadding(4);
            table->setFormat(format);
        }
    }
    QTextCursor wanted(&document);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.nonBreakableLines()) {
            format.setNonBreakableLines(false);
            cursor.setBlockFormat(format);
        }
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
            if (block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(u' ', u'-') ==
                source.fragment()) {
                wanted = cursor;
            }
        }
        if (cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.charFormat().isImageFormat()) {
            QTextImageFormat image = cursor.charFormat().toImageFormat();
            image.setWidth(width() - 110);
            cursor.setCharFormat(image);
        }
    }
    browser_->moveCursor(QTextCursor::End);
    browser_->setTextCursor(wanted);
}

} // namespace reslot::ui
