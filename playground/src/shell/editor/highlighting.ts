import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

export const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: 'token-keyword' },
    { tag: [tags.string, tags.attributeValue, tags.regexp], class: 'token-string' },
    { tag: [tags.number, tags.bool, tags.null], class: 'token-number' },
    { tag: [tags.tagName, tags.typeName, tags.className], class: 'token-component' },
    { tag: tags.standard(tags.tagName), class: 'token-element' },
    { tag: tags.attributeName, class: 'token-attribute' },
    { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'token-function' },
    { tag: [tags.punctuation, tags.operator], class: 'token-punctuation' },
    { tag: tags.comment, class: 'token-comment' },
  ]),
);
