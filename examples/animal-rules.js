// A nested menu: select an animal, then give it a food or take it to a place.
import { arg, dispatcher, on, under } from 'tabrule';

const animal = arg('animal', ['cow', 'camel', 'dog', 'cat']);
const food = arg('food', ['fish', 'pasture', 'meat']);
const place = arg('place', ['wood', 'sea', 'desert']);

export default dispatcher({ name: 'animals' }, [
  under(['select', animal], { description: 'Choose an animal' }, [
    on(['give', food], { description: 'Feed it' }, (match) => {
      console.log(`The ${match.get(animal)} eats the ${match.get(food)}.`);
    }),
    on(['take_to', place], { description: 'Take it for a walk' }, (match) => {
      console.log(`The ${match.get(animal)} goes to the ${match.get(place)}.`);
    }),
  ]),
  on(['kill', animal], { description: 'Remove an animal' }, (match) => {
    console.log(`The ${match.get(animal)} is gone.`);
  }),
]);
