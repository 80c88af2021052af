package org.windlass.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.windlass.core.text.Words;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.completion.Proposal;
import org.windlass.dsl.ide.completion.Snippet;
import org.windlass.dsl.ide.help.Explanation;
import org.windlass.dsl.syntax.Notation;

/** Encodes proposals. The explanation of a name is sent only when the client asks for it. */
final class CompletionItems {
    private List<Proposal> last = List.of();

    List<CompletionItem> of(List<Proposal> proposals, String text, Abilities abilities) {
        last = proposals;
        Ranges ranges = new Ranges(text);
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            boolean fields =
                    abilities.snippets() && !proposal.snippet().fields().isEmpty();
            item.setKind(abilities.known(kind(proposal.kind())));
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setSortText(Words.format("%05d", items.size()));
            item.setFilterText(
                    proposal.replaced().in(text).startsWith("\"")
                            ? Notation.string(proposal.label())
                            : proposal.label());
            String inserted =
                    fields ? withFields(proposal.snippet()) : proposal.snippet().text();
            if (abilities.indents(fields)) {
                // The proposal has the indentation of its line on each further one, which the client would double.
                inserted = inserted.replace(
                        "\n" + ranges.lines().indentAt(proposal.replaced().offset()), "\n");
            }
            item.setTextEdit(Either.forLeft(new TextEdit(ranges.range(proposal.replaced()), inserted)));
            proposal.prerequisite()
                    .ifPresent(edit ->
                            item.setAdditionalTextEdits(List.of(new TextEdit(ranges.range(edit.span()), edit.text()))));
            item.setInsertTextFormat(fields ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            abilities.requestedMode().ifPresent(item::setInsertTextMode);
            if (proposal.kind() == Proposal.Kind.TEMPLATE) {
                item.setDocumentation(
                        proposal.explanation().get().map(Explanation::plainText).orElse(null));
            } else if (proposal.kind() != Proposal.Kind.REFERENCE) {
                document(item, proposal, abilities);
            }
            items.add(item);
        }
        return items;
    }

    CompletionItem resolve(CompletionItem item, Abilities abilities) {
        last.stream()
                .filter(proposal -> item.getDocumentation() == null
                        && proposal.kind() == Proposal.Kind.REFERENCE
                        && proposal.label().equals(item.getLabel()))
                .findFirst()
                .ifPresent(proposal -> document(item, proposal, abilities));
        return item;
    }

    private static void document(CompletionItem item, Proposal proposal, Abilities abilities) {
        proposal.explanation().get().map(abilities::documentation).ifPresent(item::setDocumentation);
    }

    private static String withFields(Snippet snippet) {
        StringBuilder written = new StringBuilder();
        int copied = 0;
        int number = 1;
        for (Span field : snippet.fields()) {
            written.append(escape(snippet.text().substring(copied, field.offset())));
            written.append("${")
                    .append(number++)
                    .append(':')
                    .append(escape(field.in(snippet.text())))
                    .append('}');
            copied = field.end();
        }
        return written + escape(snippet.text().substring(copied));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    private static CompletionItemKind kind(Proposal.Kind kind) {
        return switch (kind) {
            case UNIT -> CompletionItemKind.Unit;
            case VALUE -> CompletionItemKind.EnumMember;
            case FILE -> CompletionItemKind.File;
            case KEYWORD -> CompletionItemKind.Keyword;
            case REFERENCE -> CompletionItemKind.Reference;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }
}
