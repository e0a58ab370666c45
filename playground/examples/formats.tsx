import { Field, Form, Submit } from 'formgrove';
import { useState } from 'react';

const shipment = { weight: 1234.5, boxes: 12, day: '2030-04-03' };

// The tree shows each field as "what you typed" → what is submitted.
export default function Shipment() {
  const [locale, setLocale] = useState('de-DE');
  return (
    <Form value={shipment} locale={locale}>
      <h1>Book a shipment</h1>
      <label>
        Locale
        <select value={locale}
          onChange={(e) => setLocale(e.target.value)}>
          {['de-DE', 'en-GB', 'en-US', 'fr-FR'].map((tag) => (
            <option key={tag}>{tag}</option>
          ))}
        </select>
      </label>

      <Field name="weight" label="Weight in kg" format="number" />
      <Field name="boxes" label="Boxes" format="integer" minimum={1} />
      <Field name="day" label="Day" format="date" />
      <Field name="time" label="Time" format="time" placeholder="2 pm" />
      <Submit>Book</Submit>
    </Form>
  );
}
