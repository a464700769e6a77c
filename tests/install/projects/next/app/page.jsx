import { FuzzyDate } from '@fuzzy-date/core';
import { revalidatePath } from 'next/cache';
import { FuzzyDateInputField, FuzzyDatePickerField } from './fields.jsx';

export const dynamic = 'force-dynamic';

const hero = (globalThis.hero ??= {
  born: FuzzyDate.from('1980-04'),
  made: FuzzyDate.from('1767/1799'),
  wording: 'late 18th century',
  saves: 0,
});

async function save(form) {
  'use server';
  hero.born = FuzzyDate.from(form.get('born'));
  hero.made = FuzzyDate.from(form.get('made'));
  hero.wording = form.get('wording');
  hero.saves++;
  revalidatePath('/');
}

export default function Page() {
  return (
    <form action={save}>
      <FuzzyDatePickerField aria-label="Born" name="born" defaultValue={String(hero.born)} />
      <FuzzyDateInputField
        aria-label="Made"
        name="made"
        defaultValue={String(hero.made)}
        textName="wording"
        text={hero.wording}
      />
      <button>Save</button>
      <output>{JSON.stringify(Object.values(hero))}</output>
    </form>
  );
}
