import { typedForm } from 'formgrove';
import { z } from 'zod';

const booking = z.object({
  email: z.email('Enter an email address.').toLowerCase(),
  party: z.object({
    guests: z.int('Enter a number.').min(1).max(8, 'We seat up to 8.'),
    outside: z.boolean(),
  }),
});

// In your editor, a misspelt name is a type error, and `data` is typed.
const F = typedForm(booking);

export default function Booking() {
  return (
    <F.Form onSubmit={(data) => console.log(`For ${data.party.guests}`)}>
      <h1>Book a table</h1>
      <F.Field name="email" label="Email" />

      <F.ObjectOf name="party">
        {(P) => (
          <>
            <P.Field name="guests" label="Guests"
              type="number" defaultValue={2} />
            <label><P.Checkbox name="outside" />Sit outside</label>
          </>
        )}
      </F.ObjectOf>
      <button type="submit">Book</button>
    </F.Form>
  );
}
